import { join } from 'node:path';
import { ROOT, run } from 'test-support';
import { expect, test } from 'vitest';

test('Block, Inline and PassageNode have exactly the members that were released', () => {
  const cwd = join(ROOT, 'packages/model/test/types');
  const result = run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd });
  expect(result).toMatchObject({ status: 0, stdout: '' });
});
