"""Write the files that are made from others: the schemas, the packs' manifests, and the reference pages."""

import json
from pathlib import Path

from compliance.cli.options_page import options_page
from compliance.engine.alterations import manifest
from compliance.engine.config.options import Options
from compliance.engine.pack_api.record_models import file_schema_of
from compliance.engine.report import Report
from compliance.output.reference.field_pages import fields_page
from compliance.output.reference.readings_page import readings_page
from compliance.output.reference.rule_pages import reference
from compliance.packs import SHIPPED, find_pack
from compliance.packs.mx_us_1992.plan.allotments import FILE_NAME
from compliance.packs.mx_us_1992.plan.rows import READ_AHEAD, read_ahead
from compliance.packs.mx_us_1992.records.models import PlanRow

ROOT = Path(__file__).parent.parent


def generated() -> dict[Path, str]:
    packs = [find_pack(name) for name in SHIPPED]
    schemas = {pack.schema_file.name: file_schema_of(pack.model) for pack in packs}
    schemas["plan.schema.json"] = file_schema_of(PlanRow)
    schemas["report.schema.json"] = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **Report.model_json_schema(mode="serialization"),
    }
    files = {}
    for language, folder in (("en", ROOT / "docs" / "reference"), ("es", ROOT / "docs" / "es" / "reference")):
        files[folder / "readings.md"] = readings_page(packs, language)
        files[folder / "options.md"] = options_page(packs, language)
        for pack in packs:
            files[folder / "rules" / f"{pack.name}.md"] = reference(pack, language)
            files[folder / "fields" / f"{pack.name}.md"] = fields_page(pack, language)
    files[READ_AHEAD] = json.dumps(read_ahead(find_pack("mx-us-1992").rules / FILE_NAME), ensure_ascii=False) + "\n"
    for pack in packs:
        files[pack.manifest] = (
            json.dumps(manifest(pack.context(pack.start(Options()))), indent=1, ensure_ascii=False) + "\n"
        )
    for name, schema in schemas.items():
        files[ROOT / "schemas" / name] = json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
    return files


if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
