"""A Dash app on the drop-in script: `npm run demo:dash`, with Dash installed. Its readings are made up."""

import math
import os
from pathlib import Path

import flask
from dash import Dash, Input, Output, Patch, State, dcc, html, no_update

DIST = Path(__file__).resolve().parents[2] / "dist"

app = Dash(__name__, external_scripts=[{"src": "/dist/plotly-compat.min.js", "data-write-back": ""}])
app.server.add_url_rule("/dist/<path:name>", "dist", lambda name: flask.send_from_directory(DIST, name))


def reading(second):
    return round(20 + 3 * math.sin(second / 4), 2)


first = {"data": [{"x": [0], "y": [reading(0)], "mode": "lines+markers", "hoverinfo": "none"}], "layout": {"title": {"text": "Temperature"}}}
app.layout = html.Main(
    [
        dcc.Graph(id="chart", figure=first, clear_on_unhover=True),
        dcc.Tooltip(id="tip"),
        dcc.Interval(id="clock", interval=1000),
        html.Button("Another colour", id="recolour"),
        html.Button("Read the figure", id="read"),
        html.P(id="state"),
    ]
)


@app.callback(Output("chart", "extendData"), Input("clock", "n_intervals"), prevent_initial_call=True)
def stream(second):
    return {"x": [[second]], "y": [[reading(second)]]}, [0], 120


@app.callback(Output("chart", "figure"), Input("recolour", "n_clicks"), prevent_initial_call=True)
def recolour(clicks):
    patch = Patch()
    patch["data"][0]["line"]["color"] = ["teal", "crimson"][clicks % 2]
    return patch


@app.callback(Output("state", "children"), Input("read", "n_clicks"), State("chart", "figure"), prevent_initial_call=True)
def read(_clicks, figure):
    return f"{len(figure['data'][0]['x'])} points, shown over {figure['layout']['xaxis']['range']}"


@app.callback(Output("tip", "show"), Output("tip", "bbox"), Output("tip", "children"), Input("chart", "hoverData"))
def tip(hovered):
    if not hovered:
        return False, no_update, no_update
    point = hovered["points"][0]
    return True, point["bbox"], f"{point['y']} °C"


if __name__ == "__main__":
    app.run(host="127.0.0.1", port=int(os.environ.get("PORT", 8050)), dev_tools_disable_version_check=True)
