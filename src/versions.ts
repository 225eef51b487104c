export { gradle } from './versions/gradle';
export { maven } from './versions/maven';
export { python } from './versions/python';
export { rpm } from './versions/rpm';
