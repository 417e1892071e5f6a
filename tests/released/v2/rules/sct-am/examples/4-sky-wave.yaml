# Sky-wave interference.
- base: by-day
  record:
    from: bare
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day,
      interfering_uv_m: 25}]
- base: night
  record: {from: bare,
   neighbours: [&night {<<: *neighbour, period: night,
     sky_readings: [&sky {night: 1989-06-19, time: "01:00", field_uv_m: 125}]}]}

- {rule: sky-wave, expect: pass, check: {from: night}}
- {rule: sky-wave, expect: error, why: the mean of two nights, measured: 150.0,
   check: {from: bare,
    neighbours: [{<<: *night, sky_readings: [*sky, {<<: *sky, night: 1989-06-20, field_uv_m: 175}]}]}}
- {rule: sky-wave, expect: silent, why: an adjacent channel,
   check: {from: bare, neighbours: [{<<: *night, protected_frequency_khz: 1010}]}}
- {rule: sky-wave, expect: undecided, check: {from: bare, neighbours: [{<<: *night, period: day}]}}
- {rule: sky-wave, expect: undecided, why: only the ground wave, check: {from: full}}
- {rule: sky-wave, expect: error, why: "XECMQ against XENM, §3.5.3", measured: 903.9,
   check: {from: bare, radials: [{name: N, field_mv_m: 366.7}],
    neighbours: [&curve {<<: *neighbour, period: night, sky_curve_uv_m: 290, vertical_factor_percent: 85}]}}
- {rule: sky-wave, expect: undecided, why: a fraction for a percentage,
   check: {from: bare, neighbours: [{<<: *curve, vertical_factor_percent: 1}]}}
- {rule: sky-wave, expect: error, why: the array of §3.5.1, measured: 208.6,
   check: {from: array, neighbours: [{<<: *curve, sky_curve_uv_m: 163, sky_radiation_mv_m: 128}]}}
- {rule: sky-wave, expect: undecided, why: an array has no one vertical factor,
   check: {from: array, neighbours: [*curve]}}
- {rule: sky-wave, expect: undecided, why: within the limit only as declared,
   check: {from: bare,
    radials: [{name: N, field_mv_m: 150,
      readings: [{distance_km: 1.609, field_mv_m: 180}, {distance_km: 3.218, field_mv_m: 90},
       {distance_km: 4.827, field_mv_m: 60}, {distance_km: 6.436, field_mv_m: 45}]}],
    neighbours: [{<<: *curve, sky_curve_uv_m: 80, vertical_factor_percent: 100}]}}
- {rule: sky-wave, expect: error, why: a sky-wave contour is not reduced,
   check: {from: bare,
    neighbours: [&dominant {<<: *night, protected_class: A, existing_uv_m: 200, on_sky_contour: true}]}}
- {rule: sky-wave, expect: pass, why: just too great for a fraction,
   check: {from: bare, neighbours: [{<<: *curve, vertical_factor_percent: 1.05}]}}
- {rule: sky-wave, expect: pass, why: one reading in ten is over the limit, measured: 125.0,
   check: {from: bare,
    neighbours: [{<<: *night,
      sky_readings: [{<<: *sky, field_uv_m: 200, time: "01:00"}, {<<: *sky, time: "01:01"}, {<<: *sky, time: "01:02"},
       {<<: *sky, time: "01:03"}, {<<: *sky, time: "01:04"}, {<<: *sky, time: "01:05"}, {<<: *sky, time: "01:06"},
       {<<: *sky, time: "01:07"}, {<<: *sky, time: "01:08"}, {<<: *sky, time: "01:09"}]}]}}
- {rule: sky-wave, expect: error, why: two in nineteen are, measured: 200.0,
   check: {from: bare,
    neighbours: [{<<: *night,
      sky_readings: [{<<: *sky, field_uv_m: 200, time: "01:00"}, {<<: *sky, field_uv_m: 200, time: "01:01"},
       {<<: *sky, time: "01:02"}, {<<: *sky, time: "01:03"}, {<<: *sky, time: "01:04"}, {<<: *sky, time: "01:05"},
       {<<: *sky, time: "01:06"}, {<<: *sky, time: "01:07"}, {<<: *sky, time: "01:08"}, {<<: *sky, time: "01:09"},
       {<<: *sky, time: "01:10"}, {<<: *sky, time: "01:11"}, {<<: *sky, time: "01:12"}, {<<: *sky, time: "01:13"},
       {<<: *sky, time: "01:14"}, {<<: *sky, time: "01:15"}, {<<: *sky, time: "01:16"}, {<<: *sky, time: "01:17"},
       {<<: *sky, time: "01:18"}]}]}}

- {rule: sky-wave-contour, expect: pass, check: {from: bare, neighbours: [*dominant]}}
- {rule: sky-wave-contour, expect: undecided, says: sky wave is 500 µV/m,
   check: {from: bare, neighbours: [{<<: *dominant, on_sky_contour: null}]}}
- {rule: sky-wave-contour, expect: silent, check: {from: night}}

- {rule: sky-wave-procedure, expect: silent, check: {from: full}}
- {rule: sky-wave-procedure, expect: undecided, why: too short to clear the station, check: {from: night}}
- {rule: sky-wave-procedure, expect: warning, why: long enough to fault it,
   check: {from: bare, neighbours: [{<<: *night, sky_readings: [{<<: *sky, field_uv_m: 126}]}]}}
- {rule: sky-wave-procedure, expect: undecided, why: late enough but too short,
   says: "Take 120, a minute apart, from 5 h after sunset", check: {from: night}}
- {rule: sky-wave-procedure, expect: undecided, why: three seasons have no night, measured: 0.0, limit: 7.0,
   check: {from: night}}
- {rule: sky-wave-procedure, expect: undecided, why: "long enough, but from 00:45 when the sun set at 19:47",
   says: cover 120 minutes,
   check: {from: bare,
    neighbours: [{<<: *night,
      sky_readings: [{<<: *sky, time: "00:45"}, {<<: *sky, time: "00:46"}, {<<: *sky, time: "00:47"},
       {<<: *sky, time: "00:48"}, {<<: *sky, time: "00:49"}, {<<: *sky, time: "00:50"}, {<<: *sky, time: "00:51"},
       {<<: *sky, time: "00:52"}, {<<: *sky, time: "00:53"}, {<<: *sky, time: "00:54"}, {<<: *sky, time: "00:55"},
       {<<: *sky, time: "00:56"}, {<<: *sky, time: "00:57"}, {<<: *sky, time: "00:58"}, {<<: *sky, time: "00:59"},
       {<<: *sky, time: "01:00"}, {<<: *sky, time: "01:01"}, {<<: *sky, time: "01:02"}, {<<: *sky, time: "01:03"},
       {<<: *sky, time: "01:04"}, {<<: *sky, time: "01:05"}, {<<: *sky, time: "01:06"}, {<<: *sky, time: "01:07"},
       {<<: *sky, time: "01:08"}, {<<: *sky, time: "01:09"}, {<<: *sky, time: "01:10"}, {<<: *sky, time: "01:11"},
       {<<: *sky, time: "01:12"}, {<<: *sky, time: "01:13"}, {<<: *sky, time: "01:14"}, {<<: *sky, time: "01:15"},
       {<<: *sky, time: "01:16"}, {<<: *sky, time: "01:17"}, {<<: *sky, time: "01:18"}, {<<: *sky, time: "01:19"},
       {<<: *sky, time: "01:20"}, {<<: *sky, time: "01:21"}, {<<: *sky, time: "01:22"}, {<<: *sky, time: "01:23"},
       {<<: *sky, time: "01:24"}, {<<: *sky, time: "01:25"}, {<<: *sky, time: "01:26"}, {<<: *sky, time: "01:27"},
       {<<: *sky, time: "01:28"}, {<<: *sky, time: "01:29"}, {<<: *sky, time: "01:30"}, {<<: *sky, time: "01:31"},
       {<<: *sky, time: "01:32"}, {<<: *sky, time: "01:33"}, {<<: *sky, time: "01:34"}, {<<: *sky, time: "01:35"},
       {<<: *sky, time: "01:36"}, {<<: *sky, time: "01:37"}, {<<: *sky, time: "01:38"}, {<<: *sky, time: "01:39"},
       {<<: *sky, time: "01:40"}, {<<: *sky, time: "01:41"}, {<<: *sky, time: "01:42"}, {<<: *sky, time: "01:43"},
       {<<: *sky, time: "01:44"}, {<<: *sky, time: "01:45"}, {<<: *sky, time: "01:46"}, {<<: *sky, time: "01:47"},
       {<<: *sky, time: "01:48"}, {<<: *sky, time: "01:49"}, {<<: *sky, time: "01:50"}, {<<: *sky, time: "01:51"},
       {<<: *sky, time: "01:52"}, {<<: *sky, time: "01:53"}, {<<: *sky, time: "01:54"}, {<<: *sky, time: "01:55"},
       {<<: *sky, time: "01:56"}, {<<: *sky, time: "01:57"}, {<<: *sky, time: "01:58"}, {<<: *sky, time: "01:59"},
       {<<: *sky, time: "02:00"}, {<<: *sky, time: "02:01"}, {<<: *sky, time: "02:02"}, {<<: *sky, time: "02:03"},
       {<<: *sky, time: "02:04"}, {<<: *sky, time: "02:05"}, {<<: *sky, time: "02:06"}, {<<: *sky, time: "02:07"},
       {<<: *sky, time: "02:08"}, {<<: *sky, time: "02:09"}, {<<: *sky, time: "02:10"}, {<<: *sky, time: "02:11"},
       {<<: *sky, time: "02:12"}, {<<: *sky, time: "02:13"}, {<<: *sky, time: "02:14"}, {<<: *sky, time: "02:15"},
       {<<: *sky, time: "02:16"}, {<<: *sky, time: "02:17"}, {<<: *sky, time: "02:18"}, {<<: *sky, time: "02:19"},
       {<<: *sky, time: "02:20"}, {<<: *sky, time: "02:21"}, {<<: *sky, time: "02:22"}, {<<: *sky, time: "02:23"},
       {<<: *sky, time: "02:24"}, {<<: *sky, time: "02:25"}, {<<: *sky, time: "02:26"}, {<<: *sky, time: "02:27"},
       {<<: *sky, time: "02:28"}, {<<: *sky, time: "02:29"}, {<<: *sky, time: "02:30"}, {<<: *sky, time: "02:31"},
       {<<: *sky, time: "02:32"}, {<<: *sky, time: "02:33"}, {<<: *sky, time: "02:34"}, {<<: *sky, time: "02:35"},
       {<<: *sky, time: "02:36"}, {<<: *sky, time: "02:37"}, {<<: *sky, time: "02:38"}, {<<: *sky, time: "02:39"},
       {<<: *sky, time: "02:40"}, {<<: *sky, time: "02:41"}, {<<: *sky, time: "02:42"}, {<<: *sky, time: "02:43"},
       {<<: *sky, time: "02:44"}]}]}}
