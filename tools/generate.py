"""Write the files that are made from others: schemas from the models, and rule references from the rule files."""

import json
from pathlib import Path

from compliance.engine.models import file_schema_of
from compliance.engine.report import Report
from compliance.packs.mx_us_1992.models import Notification, PlanRow

ROOT = Path(__file__).parent.parent


def generated() -> dict[Path, str]:
    report = Report.model_json_schema(mode="serialization")
    schemas = {
        "notification": file_schema_of(Notification),
        "plan": file_schema_of(PlanRow),
        "report": {"$schema": "https://json-schema.org/draft/2020-12/schema", **report},
    }
    return {
        ROOT / "schemas" / f"{name}.schema.json": json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
