import './code.css';

export { default } from 'vitepress/theme';
