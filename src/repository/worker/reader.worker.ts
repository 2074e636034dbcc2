import { reader } from './build-snapshot.js';
import { serve } from './service.js';

serve(reader);
