export { hashToken, newToken } from './http/access.js';
export { createApp } from './http/app.js';
export { isLoopback } from './http/loopback.js';
export type { Shape } from './http/shapes.js';
export { startBackground } from './local/background.js';
export { INPUT_FOLDER, localService } from './local/service.js';
export type { Access } from './service.js';
export { accessFromEnvironment, checkSettings } from './settings.js';
