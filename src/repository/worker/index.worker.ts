import { createIndexHost } from './index-host.js';
import { serve } from './service.js';

serve(createIndexHost());
