// The script of the page. It runs in the reader's browser, after the libraries and the formulas.
import type * as Vega from 'vega';
import type * as VegaLite from 'vega-lite';
import { Handler } from 'vega-tooltip';
import type * as Formulas from '../../reference/exponents.js';
import type { CurvePoint } from './charts/paper-figures.js';

declare const vega: typeof Vega;
declare const vegaLite: typeof VegaLite;
declare const exponent: typeof Formulas.exponent;

const slider: HTMLInputElement = document.querySelector('#omega') as HTMLInputElement;

function followSlider(view: Vega.View, points: readonly CurvePoint[]): void {
  const follow = (): void => {
    const omega = Number(Number(slider.value).toFixed(6));
    const moved = points.map(({ curve, name, n, theta }) => ({
      curve,
      theta,
      exponent: exponent(name, theta, n, omega),
    }));
    void view.signal('omega', omega).data('curves', moved).runAsync();
  };
  slider.addEventListener('input', follow);
  // The slider may have moved while earlier charts were drawn.
  follow();
}

async function draw(figure: HTMLElement): Promise<void> {
  const spec = JSON.parse(
    figure.querySelector('script')?.textContent ?? '',
  ) as VegaLite.TopLevelSpec;
  const container = figure.querySelector('.chart') as HTMLElement;
  const view = new vega.View(vega.parse(vegaLite.compile(spec).spec), {
    renderer: 'svg',
    container,
    tooltip: new Handler().call,
  });
  await view.runAsync();
  if (spec.datasets?.curves) followSlider(view, spec.datasets.curves as CurvePoint[]);
}

slider.addEventListener('input', () => {
  (document.querySelector('#omega-value') as HTMLElement).textContent = String(
    Number(Number(slider.value).toFixed(6)),
  );
});

for (const figure of Array.from(document.querySelectorAll('figure'))) {
  try {
    await draw(figure);
    figure.dataset.state = 'drawn';
  } catch (error) {
    figure.dataset.state = 'failed';
    figure.prepend(`This chart could not be drawn: ${String(error)}`);
  }
  // The reader can scroll meanwhile.
  await new Promise((resolve) => setTimeout(resolve));
}
