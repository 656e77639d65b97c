"""A long-form scheme file, solved by PyNite through the tests' adapter. Prints the results as JSON."""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))
from outside_solver import build_model

model = build_model(json.loads(Path(sys.argv[1]).read_text()), rigid_ea=1e7)[0]
model.analyze_linear(check_stability=False)
print(json.dumps({name: node.DX["Combo 1"] for name, node in model.nodes.items()}))
