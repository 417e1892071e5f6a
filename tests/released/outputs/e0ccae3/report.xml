<?xml version="1.0" encoding="utf-8"?>
<!-- am-compliance -->
<testsuites name="mx-us-1992" tests="1" failures="1" errors="0" skipped="0">
  <testsuite name="KAAA" tests="1" failures="1" errors="0" skipped="0">
    <testcase classname="KAAA" name="separation-initial Reynosa" file="close.yaml">
      <failure message="KAAA: The unused allotment of Reynosa, 10 kHz away, is 70.62 km from the site; the first station to be built must keep 72 km. Move the site at least 1.38 km farther from Reynosa, toward 98.6°. (Annex 1 §1.1.12)">close.yaml:7:11: error: KAAA: The unused allotment of Reynosa, 10 kHz away, is 70.62 km from the site; the first station to be built must keep 72 km. Move the site at least 1.38 km farther from Reynosa, toward 98.6°. (Annex 1 §1.1.12)</failure>
    </testcase>
  </testsuite>
</testsuites>
