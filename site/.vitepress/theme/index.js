export { default } from 'vitepress/theme';

// Our rules come second, so that they win over those of the theme.
import './style.css';
