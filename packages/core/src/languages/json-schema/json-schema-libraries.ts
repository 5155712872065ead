// Ajv and its companions, as one module that the command line's build can set apart.

export { _, Ajv, Name } from 'ajv';
export { Ajv2019 } from 'ajv/dist/2019.js';
export { Ajv2020 } from 'ajv/dist/2020.js';
export { default as Ajv04 } from 'ajv-draft-04';
export { default as formats } from 'ajv-formats';
