// The library that the page loads as a plain script, before its modules.

import type UPlot from "uplot";

declare global {
  const uPlot: typeof UPlot;
  type uPlot = UPlot;
  namespace uPlot {
    type AlignedData = UPlot.AlignedData;
    type Options = UPlot.Options;
    type Series = UPlot.Series;
  }
}
