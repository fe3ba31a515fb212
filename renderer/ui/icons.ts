// The icons that the command list names. Only those imported here end up in the build.
import {
  ALargeSmall,
  ArrowDown,
  ArrowDownFromLine,
  ArrowLeftFromLine,
  ArrowRightFromLine,
  ArrowUpFromLine,
  Asterisk,
  Baseline,
  Bold,
  Captions,
  Check,
  Code,
  FileCode,
  FilePlus,
  FolderOpen,
  Highlighter,
  Image,
  Italic,
  Link,
  List,
  ListIndentDecrease,
  ListIndentIncrease,
  ListOrdered,
  ListTodo,
  MessageSquarePlus,
  Minus,
  PaintBucket,
  PanelLeft,
  PanelRight,
  Radical,
  Redo2,
  RemoveFormatting,
  Scaling,
  Search,
  Settings,
  Sigma,
  SquareCode,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  TableCellsMerge,
  TableCellsSplit,
  TextAlignCenter,
  TextAlignEnd,
  TextAlignJustify,
  TextAlignStart,
  TextCursorInput,
  TextQuote,
  TextWrap,
  Trash2,
  Type,
  Underline,
  Undo2,
  Unlink,
  X,
  type IconNode,
} from 'lucide';
import { COMMANDS, type CommandId } from '../../shared/protocol/commands.ts';

type IconName = Extract<(typeof COMMANDS)[CommandId], { icon: string }>['icon'];

// prettier-ignore
const ICONS: Record<IconName, IconNode> = {
  ALargeSmall, ArrowDown, ArrowDownFromLine, ArrowLeftFromLine, ArrowRightFromLine, ArrowUpFromLine,
  Asterisk, Baseline, Bold, Captions, Check, Code, FileCode, FilePlus, FolderOpen, Highlighter, Image,
  Italic, Link, List, ListIndentDecrease, ListIndentIncrease, ListOrdered, ListTodo, MessageSquarePlus,
  Minus, PaintBucket, PanelLeft, PanelRight, Radical, Redo2, RemoveFormatting, Scaling, Search, Settings,
  Sigma, SquareCode, Strikethrough, Subscript, Superscript, Table, TableCellsMerge, TableCellsSplit,
  TextAlignCenter, TextAlignEnd, TextAlignJustify, TextAlignStart, TextCursorInput, TextQuote, TextWrap,
  Trash2, Type, Underline, Undo2, Unlink, X,
};

export function iconOf(id: CommandId): IconNode {
  const command = COMMANDS[id];
  return 'icon' in command ? ICONS[command.icon] : [];
}
