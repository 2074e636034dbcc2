// The yardstick of the server's benchmark: Node's HTTP server, answering every request with one fixed body.
import { createServer } from 'node:http';

process.once('message', (body) => {
  const server = createServer((_request, response) =>
    response.setHeader('Content-Type', 'application/json').end(body),
  );
  server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));
});
process.once('disconnect', () => process.exit());
