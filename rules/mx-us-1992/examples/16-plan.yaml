# `audit` names a Plan beside this file, or null for Annex 4.
- {rule: plan-count, expect: pass, audit: null}
- {rule: plan-count, expect: error, audit: faulty-plan.csv}
- {rule: plan-duplicate, expect: pass, why: each country has a Nogales, audit: null}
- {rule: plan-duplicate, expect: error, audit: faulty-plan.csv}
- {rule: plan-zone, expect: pass, audit: null}
- {rule: plan-zone, expect: error, audit: faulty-plan.csv}
- {rule: plan-duplicate, expect: error, why: one point and channel under two names, audit: twin-plan.csv}
