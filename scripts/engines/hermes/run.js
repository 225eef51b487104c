// Runs a bundle on Hermes as React Native would: through its Babel preset first.
// usage: node run.js BUNDLE

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFileSync } from '@babel/core';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };

const [bundle] = process.argv.slice(2);
const presets = [['@react-native/babel-preset', { enableBabelRuntime: false }]];
writeFileSync(`${bundle}.hermes.js`, transformFileSync(bundle, { cwd: HERE, presets, compact: false }).code);
const hermes = `${HERE}node_modules/hermes-engine-cli/${FOLDERS[process.platform]}/hermes`;
execFileSync(hermes, ['-w', `${bundle}.hermes.js`], { stdio: 'inherit' });
