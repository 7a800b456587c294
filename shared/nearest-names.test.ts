import { expect, test } from 'vitest';
import { nearestNames } from './nearest-names.ts';

test.each([
  ['SolarPanel', 'NFSolarPanel'],
  ['NFSolarPanel', 'SolarPanel'],
  ['Pacman', 'PortableGeneratorPacman'],
  ['Nuclear Operatives', 'NuclearOperatives'],
  ['AirVents', 'AirVent'],
  ['Captain', 'Caption'],
  ['Lmap', 'Lamp'],
  ['ab', 'AB'],
  ['Генератр', 'Генератор'],
])('%s is near %s', (name, candidate) => {
  expect(nearestNames(name, [candidate])).toEqual([candidate]);
});

test.each([
  ['Antagonists', 'Oni'],
  ['Oni', 'Antagonists'],
  ['GasMiningAndStorage', 'Gas'],
  ['State', 'Scale'],
  ['Cat', 'Box'],
])('%s is not near %s', (name, candidate) => {
  expect(nearestNames(name, [candidate])).toEqual([]);
});
