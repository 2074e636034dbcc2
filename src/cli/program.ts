import { Command, CommanderError } from 'commander';
import { addBuild } from './commands/build.js';
import { addCheck } from './commands/check.js';
import { addPreview } from './commands/preview.js';
import { addQuery } from './commands/query.js';
import { addServe } from './commands/serve.js';
import type { Context } from './context.js';
import { describeFailure } from './failure.js';
import { withFlags } from './output.js';

const COMMANDS = [addPreview, addCheck, addBuild, addQuery, addServe];

/** Runs one command line and returns its exit code. */
export async function run(args: string[], context: Context): Promise<number> {
  const { stdout, stderr } = context;
  const program = new Command('aisle')
    .description('Instant faceted search over a catalog: CSV, JSON, XML, .xlsx, a shop export or a snapshot.')
    .version(context.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text, write) => write(`aisle: ${describeFailure(text.replace(/^error: /, ''))}\n`),
    })
    .addHelpText('after', '\nStart with:\n  aisle preview products.csv');
  for (const addCommand of COMMANDS) addCommand(program, context);
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    stderr.write(`aisle: ${withFlags(describeFailure(error))}\n`);
    return 1;
  }
}
