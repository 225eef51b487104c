// Lists that are made from a seed, and so come in any size.

import { createRandom } from './random.js';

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

function withRandomCase({ below, pick }) {
  return `${pick(TOPICS)} ${below(20)}.pdf`.replace(/[a-z]/g, (letter) => (below(4) ? letter : letter.toUpperCase()));
}

export const GENERATED = {
  camera: generated(cameraName),
  downloads: generated(downloadName),
  versions: generated(versionLabel),
  duplicates: generated(({ below, pick }) => `${pick(TOPICS)} ${below(20)}.pdf`),
  'case variants': generated(withRandomCase),
  accented: foreignNames('Résumé été École Übung Größe año Canción façade Árvore smörgås Žádost note Etude uebung'),
  Cyrillic: foreignNames('Отчёт отчет глава Глава фото Договор счёт письмо Заметки урок проект Черновик'),
  CJK: foreignNames('写真 報告書 会議 資料 第一章 請求書 メモ データ 旅行 사진 보고서 图片 文档'),
};
