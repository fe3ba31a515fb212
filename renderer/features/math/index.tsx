import { Pencil } from 'lucide';
import { MATH_INLINE, MATH_BLOCK } from '../../../shared/features/math/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { shown } from '../../session/sessions.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { runCommand } from '../../shell/commands.ts';
import type { Face } from '../../shell/face.ts';
import { elementBox, onlySelected } from '../../shell/overlay/subject.ts';
import { ToolButton } from '../../widgets/tool-button.tsx';
import { MathForm } from './form.tsx';
import { loadTypesetter, paintMath } from './paint.ts';
import './math.css';

export const mathFace: Face = {
  attach: editOnEnterOrDoubleClick,
  preparePrint: loadTypesetter,
  painters: {
    tex: (element, source) => paintMath(element, source, false),
    'tex-display': (element, source) => paintMath(element, source, true),
  },
  actions: {
    inlineMath: () => shown.value?.openForm(({ page }) => <MathForm page={page} isBlock={false} />),
    blockMath: () => shown.value?.openForm(({ page }) => <MathForm page={page} isBlock />),
  },
  subject(page) {
    const formula = onlySelected(page);
    const box = formula && isFormula(formula) && elementBox(page, formula);
    if (!box) return null;
    const controls = (
      <ToolButton label="Edit Formula" icon={Pencil} keys="Enter" onClick={() => edit(formula)} />
    );
    return { label: 'Formula', side: 'below', align: 'centre', box, controls };
  },
};

function isFormula({ name }: ModelElement): boolean {
  return name === MATH_INLINE || name === MATH_BLOCK;
}

function edit({ name }: ModelElement): void {
  runCommand(name === MATH_BLOCK ? 'blockMath' : 'inlineMath');
}

function editOnEnterOrDoubleClick({ editor, view }: ShownPage): void {
  const editSelected = (event: Event): void => {
    const selected = editor.model.selection.getSelectedElement();
    if (!selected || !isFormula(selected)) return;
    event.preventDefault();
    event.stopPropagation();
    edit(selected);
  };
  // On the sheet, so that it comes before the editor's own listeners.
  const [sheet, options] = [view.dom.parentElement, { signal: view.lifetime, capture: true }];
  sheet?.addEventListener('dblclick', editSelected, options);
  sheet?.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && !event.shiftKey && editSelected(event),
    options,
  );
}
