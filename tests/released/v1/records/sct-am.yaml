- call_sign: XETAA
  frequency_khz: 920
  class: B
  latitude: 25 32 38 N
  longitude: 103 25 08 W
  utc_offset_h: -6
  fewer_radials_because: The terrain allowed only five, which the SCT accepted.
  towers:
  - number: 1
    current_a: 5.4
    resistance_ohm: 37
  radials:
  - name: Jiménez
    field_mv_m: 200
  - name: Fco. I. Madero
    field_mv_m: 182
  - name: Saltillo
    field_mv_m: 193
  - name: Nazareno
    field_mv_m: 183
  - name: Matamoros
    date: '1990-01-19'
    field_mv_m: 198
    readings:
    - distance_km: 1.35
      field_mv_m: 170
      time: '10:52'
    - distance_km: 1.65
      field_mv_m: 120
      time: '10:58'
    - distance_km: 2.05
      field_mv_m: 140
      time: '11:02'
    - distance_km: 2.52
      field_mv_m: 100
      time: '11:06'
    - distance_km: 3.15
      field_mv_m: 93
      time: '11:12'
    - distance_km: 3.82
      field_mv_m: 60
      time: '11:23'
    - distance_km: 4.05
      field_mv_m: 62
      time: '11:27'
    - distance_km: 4.65
      field_mv_m: 60
      time: '11:31'
    - distance_km: 5
      field_mv_m: 40
      time: '11:35'
    - distance_km: 5.67
      field_mv_m: 30
      time: '11:44'
    - distance_km: 5.95
      field_mv_m: 34
      time: '11:49'
    - distance_km: 6.85
      field_mv_m: 34
      time: '11:53'
    - distance_km: 7.75
      field_mv_m: 25
      time: '11:57'
    - distance_km: 8.39
      field_mv_m: 31
      time: '12:00'
    - distance_km: 8.95
      field_mv_m: 31
      time: '12:04'
    - distance_km: 9.36
      field_mv_m: 26
      time: '12:08'
    - distance_km: 9.77
      field_mv_m: 26
      time: '12:12'
    - distance_km: 10.43
      field_mv_m: 26
      time: '12:16'
    - distance_km: 11.26
      field_mv_m: 21
      time: '12:20'
    - distance_km: 12.05
      field_mv_m: 22
      time: '12:24'
    - distance_km: 12.92
      field_mv_m: 20
      time: '12:31'
    - distance_km: 13.78
      field_mv_m: 18
      time: '12:34'
    - distance_km: 14.66
      field_mv_m: 17
      time: '12:37'
    - distance_km: 15.37
      field_mv_m: 16
      time: '12:40'
    - distance_km: 17.3
      field_mv_m: 14
      time: '12:45'
    - distance_km: 19.07
      field_mv_m: 11
      time: '12:50'
    - distance_km: 20.72
      field_mv_m: 11.5
      time: '12:55'
    - distance_km: 22.52
      field_mv_m: 9.2
      time: '12:58'
    - distance_km: 24.35
      field_mv_m: 8
      time: '13:04'
  log:
  - time: '10:00'
    current_a: 5.4
  - time: '10:30'
    current_a: 5.4
  - time: '11:00'
    current_a: 5.4
  - time: '11:30'
    current_a: 5.4
  - time: '12:00'
    current_a: 5.4
  - time: '12:30'
    current_a: 5.4
  - time: '13:00'
    current_a: 5.4
  - time: '13:30'
    current_a: 5.4
  - time: '14:00'
    current_a: 5.4
  - time: '14:30'
    current_a: 5.4
  - time: '15:00'
    current_a: 5.4
  - time: '15:30'
    current_a: 5.4
  - time: '16:00'
    current_a: 5.5
  - time: '16:30'
    current_a: 5.4
  - time: '17:00'
    current_a: 5.4
