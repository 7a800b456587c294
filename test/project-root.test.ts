/** Which project a command takes itself to be in, and what it says when that project has nothing to give. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import { tempProject } from './support/temp-project.ts';

const lamp = '- { type: entity, id: Lamp }';

const game = {
  'Resources/Prototypes/lamp.yml': lamp,
  'Resources/ServerInfo/Broken.xml': '<Box>',
  'Resources/Locale/en-US/prototypes/lamp.ftl': 'ent-Lamp = lamp',
  'Resources/Locale/en-US/fork/prototypes/torch.ftl': 'ent-Torch = torch',
  'Tools/sample/prototypes/lamp.yml': lamp,
};

test.each(['Resources/Locale/en-US', 'Resources/Locale/en-US/fork', 'Resources/Locale/en-US/fork/prototypes'])(
  'in %s, the project is the checkout around it',
  async (folder) => {
    const { stdout } = await runCli(['check'], { cwd: join(tempProject(game), folder) });
    expect(stdout).toContain('Broken.xml');
  },
);

test('--root names the checkout too, when it is given a locale folder', async () => {
  const { stdout } = await runCli(['check', '--root', join(tempProject(game), 'Resources/Locale/en-US')]);
  expect(stdout).toContain('Broken.xml');
});

test("a plain project's locale folder belongs to it as well", async () => {
  const root = tempProject({
    'prototypes/lamp.yml': lamp,
    'guidebook/Broken.xml': '<Box>',
    'guidebook/locale/en-US/prototypes/lamp.ftl': 'ent-Lamp = lamp',
  });
  expect((await runCli(['check'], { cwd: join(root, 'guidebook/locale/en-US') })).stdout).toContain('Broken.xml');
});

test("a project that lies outside the checkout's resources is its own", async () => {
  expect((await runCli(['check'], { cwd: join(tempProject(game), 'Tools/sample') })).stdout).toContain('No problems');
});

test('dump says why it is empty where nothing is tagged, and only there', async () => {
  const untagged = await runCli(['dump', '--root', tempProject(game)]);
  expect(untagged).toMatchObject({ code: 0, stderr: expect.stringContaining('[GuidebookData]') });
  expect(JSON.parse(untagged.stdout).data).toEqual({});
  const tagged = '- { type: entity, id: Lamp, components: [{ type: Light, radius: !guidebook 7.5 }] }';
  expect((await runCli(['dump', '--root', tempProject({ 'prototypes/lamp.yml': tagged })])).stderr).toBe('');
});
