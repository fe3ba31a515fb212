// The icons that the command list names. Only those imported here end up in the build.
import {
  Bold,
  Code,
  FilePlus,
  FolderOpen,
  Highlighter,
  Image,
  Italic,
  List,
  ListIndentDecrease,
  ListIndentIncrease,
  ListOrdered,
  ListTodo,
  Minus,
  Redo2,
  RemoveFormatting,
  Settings,
  SquareCode,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  TextAlignCenter,
  TextAlignEnd,
  TextAlignJustify,
  TextAlignStart,
  TextQuote,
  Underline,
  Undo2,
  type IconNode,
} from 'lucide';
import { COMMANDS, type CommandId } from '../../shared/protocol/commands.ts';

type IconName = Extract<(typeof COMMANDS)[CommandId], { icon: string }>['icon'];

// prettier-ignore
const ICONS: Record<IconName, IconNode> = {
  Bold, Code, FilePlus, FolderOpen, Highlighter, Image, Italic, List, ListIndentDecrease, ListIndentIncrease,
  ListOrdered, ListTodo, Minus, Redo2, RemoveFormatting, Settings, SquareCode, Strikethrough, Subscript,
  Superscript, Table, TextAlignCenter, TextAlignEnd, TextAlignJustify, TextAlignStart, TextQuote, Underline,
  Undo2,
};

export function iconOf(id: CommandId): IconNode {
  const command = COMMANDS[id];
  return 'icon' in command ? ICONS[command.icon] : [];
}
