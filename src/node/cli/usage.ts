export const USAGE = `Draws Plotly figure JSON with no browser.

Usage: plot-figure render [FILE...] [options]
       plot-figure check [FILE...] [options]

A FILE is figure JSON or a Jupyter notebook. With none, or with -, standard input is read.
Problems go to standard error.

render writes NAME.svg beside each file, or standard output for standard input.
  -o, --output FILE    Write here, as svg, png, pdf or html by its ending. - is standard output.
  -d, --out-dir DIR    Write NAME.svg and so on here, and NAME-1.svg... for a notebook of several figures.
  -f, --format FORMAT  svg (default), png, pdf, or html: one interactive file that works offline.
                       png and pdf need: npm install @napi-rs/canvas
      --scale N        Multiply the size of the result, and keep its layout.
      --dense shapes   Keep very many points as shapes in svg, pdf and html, not as an image.

check draws each figure, and writes nothing.
      --json           Print the problems as JSON, on standard output.

Both take:
      --width N        In pixels. The default is the figure's own, or else 700.
      --height N       The same, or else 450.
      --lang TAG       The language of numbers, dates and default labels, such as de.
      --frame NAME     The frame of an animation to show.
      --font PATH      A font file or a folder of them. It may be repeated.
      --no-system-fonts  Leave this machine's fonts out.
      --allow-fetch    Fetch the images and GeoJSON that a figure names by an http or https address.
      --plugin FILE    A module that exports plugins. It may be repeated.
      --strict         Fail on any problem of a figure, warnings too.
  -j, --jobs N         How many files to draw at once. The default is the number of cores.
  -h, --help           Print this.
  -v, --version        Print the version.

The exit status is 1 when a file cannot be read or written, or check finds an error, and 2 for wrong usage.`;
