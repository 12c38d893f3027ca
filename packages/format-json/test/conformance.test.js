import { toJson } from '@pincite/format-json';
import { walk } from '@pincite/model';
import { checkFormat } from '@pincite/testing';
import { test } from 'vitest';

function textUnder(parent) {
  let text = '';
  walk(parent, (node) => {
    if (node.type !== 'raw') text += node.value ?? node.alt ?? '';
  });
  return text;
}

function read([file]) {
  const { tree } = JSON.parse(file.content);
  const reading = { text: textUnder(tree), anchors: [], links: [], passages: new Map() };
  walk(tree, (node) => {
    if (node.id) reading.anchors.push(node.id);
    if (node.ocn) reading.passages.set(`o${node.ocn}`, textUnder(node));
    if (node.destination?.id) reading.links.push(node.destination.id);
  });
  return reading;
}

test('conforms', () => checkFormat(toJson, { read, kinds: true, showsNumbers: false }));
