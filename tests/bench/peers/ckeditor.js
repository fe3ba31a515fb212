import { Bold, Italic } from '@ckeditor/ckeditor5-basic-styles';
import { InlineEditor } from '@ckeditor/ckeditor5-editor-inline';
import { Essentials } from '@ckeditor/ckeditor5-essentials';
import { Heading } from '@ckeditor/ckeditor5-heading';
import { Link } from '@ckeditor/ckeditor5-link';
import { List } from '@ckeditor/ckeditor5-list';
import { Paragraph } from '@ckeditor/ckeditor5-paragraph';
import '@ckeditor/ckeditor5-ui/dist/index.css';

globalThis.load = async (element, initialData) => {
  const plugins = [Essentials, Paragraph, Heading, Bold, Italic, Link, List];
  const editor = await InlineEditor.create({ licenseKey: 'GPL', plugins, root: { element, initialData } });
  return () => editor.getData();
};
