// The lists to sort. Each is a function of its size, and gives the same shuffled strings on every run.

import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

function createRandom() {
  let state = 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  return { below, pick: (choices) => choices[below(choices.length)] };
}

export function shuffled(items) {
  const { below } = createRandom();
  const list = [...items];
  for (let end = list.length - 1; end > 0; end--) {
    const other = below(end + 1);
    [list[end], list[other]] = [list[other], list[end]];
  }
  return list;
}

function generated(make) {
  return (size) => {
    const random = createRandom();
    return Array.from({ length: size }, () => make(random));
  };
}

const padded = (number, width) => String(number).padStart(width, '0');

function cameraName({ below, pick }) {
  const date = `${2015 + below(11)}${padded(1 + below(12), 2)}${padded(1 + below(28), 2)}`;
  const time = [24, 60, 60].map((limit) => padded(below(limit), 2)).join('');
  return pick([
    `IMG_${padded(below(10000), 4)}.${pick(['JPG', 'HEIC', 'MOV'])}`,
    `DSC${padded(below(100000), 5)}.ARW`,
    `PXL_${date}_${time}${padded(below(1000), 3)}.jpg`,
    `IMG-${date}-WA${padded(below(100), 4)}.jpeg`,
  ]);
}

const TOPICS = 'report Report invoice Invoice scan notes Budget chapter Lecture setup photo Track draft'.split(' ');

function downloadName({ below, pick }) {
  const detail = pick(['', ' final', `_v${1 + below(12)}`, `-${2010 + below(16)}`]);
  const copy = below(3) ? '' : ` (${1 + below(25)})`;
  const extension = pick(['pdf', 'docx', 'zip', 'mp3', 'png']);
  return `${pick(TOPICS)}${pick([' ', '_', '-', ''])}${below(2000)}${detail}${copy}.${extension}`;
}

/** Valid SemVer, so that every version peer accepts it. */
function versionLabel({ below, pick }) {
  const stage = below(4) ? '' : `-${pick(['alpha', 'beta', 'rc', 'next'])}.${below(20)}`;
  return `${below(20)}.${below(40)}.${below(30)}${stage}`;
}

function foreignNames(vocabulary) {
  const words = vocabulary.split(' ');
  return generated(({ below, pick }) => `${pick(words)} ${pick(words)} ${below(500)}.${pick(['pdf', 'txt'])}`);
}

function installedFiles() {
  const paths = readdirSync(new URL('../node_modules', import.meta.url), { recursive: true });
  return shuffled(paths.map((path) => `node_modules/${path}`).sort());
}

/** Past the number of installed files the tree repeats, as in a folder of projects. */
function realPaths(size) {
  const paths = installedFiles();
  if (size <= paths.length) return paths.slice(0, size);
  const inProject = (_, n) => `project${Math.floor(n / paths.length)}/${paths[n % paths.length]}`;
  return shuffled(Array.from({ length: size }, inProject));
}

export const ASCII_LISTS = {
  camera: generated(cameraName),
  downloads: generated(downloadName),
  paths: realPaths,
  'base names': (size) => realPaths(size).map((path) => basename(path)),
  versions: generated(versionLabel),
};

export const FOREIGN_LISTS = {
  accented: foreignNames('Résumé été École Übung Größe año Canción façade Árvore smörgås Žádost note Etude uebung'),
  Cyrillic: foreignNames('Отчёт отчет глава Глава фото Договор счёт письмо Заметки урок проект Черновик'),
  CJK: foreignNames('写真 報告書 会議 資料 第一章 請求書 メモ データ 旅行 사진 보고서 图片 文档'),
};

export function builtInLists() {
  const all = Object.entries({ ...ASCII_LISTS, ...FOREIGN_LISTS });
  return all.map(([name, make]) => ({ name, make, isAscii: name in ASCII_LISTS }));
}

/** A user's lines, sampled or repeated to reach each size. */
export function listFromFile(file) {
  const text = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  const lines = shuffled(text.split(/\r\n?|\n/).filter(Boolean));
  if (lines.length === 0) throw new Error(`${file} has no lines`);
  const make = (size) => shuffled(Array.from({ length: size }, (_, n) => lines[n % lines.length]));
  return { name: basename(file), make, isAscii: /^\p{ASCII}*$/u.test(text) };
}
