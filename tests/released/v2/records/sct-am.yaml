- call_sign: XEAAA
  frequency_khz: 1000
  class: B
  latitude: 25 32 38 N
  longitude: 103 25 08 W
  utc_offset_h: -6
  authorised_power_kw: 1
  ground_wires: 120
  modulation:
    negative_percent: 95
    positive_percent: 110
  towers:
  - number: 1
    current_a: 5
    resistance_ohm: 40
    height_m: 80
  radials:
  - name: 0°
    azimuth_deg: 0
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 45°
    azimuth_deg: 45
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 90°
    azimuth_deg: 90
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 135°
    azimuth_deg: 135
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 180°
    azimuth_deg: 180
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 225°
    azimuth_deg: 225
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 270°
    azimuth_deg: 270
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  - name: 315°
    azimuth_deg: 315
    date: '1990-01-19'
    readings:
    - distance_km: 0.4
      field_mv_m: 787
      time: '11:00'
      point: '1'
    - distance_km: 0.6
      field_mv_m: 521
      time: '11:05'
      point: '2'
    - distance_km: 0.8
      field_mv_m: 388
      time: '11:10'
      point: '3'
    - distance_km: 1
      field_mv_m: 308
      time: '11:15'
      point: '4'
    - distance_km: 1.2
      field_mv_m: 255
      time: '11:20'
      point: '5'
    - distance_km: 1.4
      field_mv_m: 217
      time: '11:25'
      point: '6'
    - distance_km: 1.6
      field_mv_m: 189
      time: '11:30'
      point: '7'
    - distance_km: 1.9
      field_mv_m: 157
      time: '11:35'
      point: '8'
    - distance_km: 2.2
      field_mv_m: 135
      time: '11:40'
      point: '9'
    - distance_km: 2.5
      field_mv_m: 117
      time: '11:45'
      point: '10'
    - distance_km: 2.8
      field_mv_m: 104
      time: '11:50'
      point: '11'
    - distance_km: 3
      field_mv_m: 96.4
      time: '11:55'
      point: '12'
    - distance_km: 3.5
      field_mv_m: 81.4
      time: '12:00'
      point: '13'
    - distance_km: 4
      field_mv_m: 70.2
      time: '12:05'
      point: '14'
    - distance_km: 4.5
      field_mv_m: 61.5
      time: '12:10'
      point: '15'
    - distance_km: 5
      field_mv_m: 54.6
      time: '12:15'
      point: '16'
    - distance_km: 6
      field_mv_m: 44.2
      time: '12:20'
      point: '17'
    - distance_km: 7
      field_mv_m: 36.8
      time: '12:25'
      point: '18'
    - distance_km: 8
      field_mv_m: 31.4
      time: '12:30'
      point: '19'
    - distance_km: 9
      field_mv_m: 27.1
      time: '12:35'
      point: '20'
    - distance_km: 10
      field_mv_m: 23.8
      time: '12:40'
      point: '21'
    - distance_km: 12
      field_mv_m: 18.8
      time: '12:45'
      point: '22'
    - distance_km: 14
      field_mv_m: 15.3
      time: '12:50'
      point: '23'
    - distance_km: 16
      field_mv_m: 12.7
      time: '12:55'
      point: '24'
  log:
  - date: '1990-01-19'
    time: '11:00'
    current_a: 5
  - date: '1990-01-19'
    time: '11:30'
    current_a: 5
  - date: '1990-01-19'
    time: '12:00'
    current_a: 5
  - date: '1990-01-19'
    time: '12:30'
    current_a: 5
  - date: '1990-01-19'
    time: '13:00'
    current_a: 5
  emissions:
  - point: A
    emission_khz: 2000
    field_mv_m: 0.06
    carrier_mv_m: 1000
  - point: A
    emission_khz: 3000
    field_mv_m: 0.03
    carrier_mv_m: 1000
  - point: A
    emission_khz: 4000
    field_mv_m: 0
    carrier_mv_m: 1000
  - point: B
    emission_khz: 2000
    field_mv_m: 0.06
    carrier_mv_m: 1000
  - point: B
    emission_khz: 3000
    field_mv_m: 0.03
    carrier_mv_m: 1000
  - point: B
    emission_khz: 4000
    field_mv_m: 0
    carrier_mv_m: 1000
  - point: C
    emission_khz: 2000
    field_mv_m: 0.06
    carrier_mv_m: 1000
  - point: C
    emission_khz: 3000
    field_mv_m: 0.03
    carrier_mv_m: 1000
  - point: C
    emission_khz: 4000
    field_mv_m: 0
    carrier_mv_m: 1000
  - point: D
    emission_khz: 2000
    field_mv_m: 0.06
    carrier_mv_m: 1000
  - point: D
    emission_khz: 3000
    field_mv_m: 0.03
    carrier_mv_m: 1000
  - point: D
    emission_khz: 4000
    field_mv_m: 0
    carrier_mv_m: 1000
  neighbours:
  - name: XEBBB
    protected_class: B
    protected_frequency_khz: 1000
    period: day
    interfering_uv_m: 20
    wanted_uv_m: 500
  - name: XEBBB
    protected_class: B
    protected_frequency_khz: 1000
    period: night
    distance_km: 1500
    conductivity_ms_m: 10
    radiation_mv_m: 175
    sky_curve_uv_m: 50
    vertical_factor_percent: 100
- call_sign: XELG
  frequency_khz: 680
  class: B
  latitude: 21 07 08 N
  longitude: 101 41 01 W
  utc_offset_h: -6
  authorised_power_kw: 5
  tower_spacing_m: 110
  mile_readings: 23
  towers:
  - number: 1
    current_a: 9.9
    resistance_ohm: 39
    phase_deg: 0
    height_m: 110
  - number: 2
    current_a: 9.9
    resistance_ohm: 13
    phase_deg: 105
    height_m: 110
  radials:
  - name: 0°
    azimuth_deg: 0
    field_mv_m: 119
  - name: 30°
    azimuth_deg: 30
    field_mv_m: 26
  - name: 100°
    azimuth_deg: 100
    field_mv_m: 380
  - name: 143°
    azimuth_deg: 143
    field_mv_m: 625
  - name: 180°
    azimuth_deg: 180
    field_mv_m: 660
  - name: 224°
    azimuth_deg: 224
    date: '1991-06-16'
    field_mv_m: 630
    readings:
    - distance_km: 0.6
      field_mv_m: 500
      time: '15:08'
    - distance_km: 1.7
      field_mv_m: 480
      time: '14:50'
    - distance_km: 1.85
      field_mv_m: 470
      time: '14:46'
    - distance_km: 1.98
      field_mv_m: 360
      time: '14:40'
    - distance_km: 2.4
      field_mv_m: 345
      time: '14:32'
    - distance_km: 2.8
      field_mv_m: 318
      time: '14:28'
    - distance_km: 3
      field_mv_m: 285
      time: '14:22'
    - distance_km: 3.85
      field_mv_m: 220
      time: '14:15'
    - distance_km: 4.52
      field_mv_m: 152
      time: '14:10'
    - distance_km: 4.85
      field_mv_m: 227
      time: '14:06'
    - distance_km: 5.26
      field_mv_m: 122
      time: '14:02'
    - distance_km: 5.94
      field_mv_m: 92
      time: '13:57'
    - distance_km: 6.5
      field_mv_m: 90
      time: '13:52'
    - distance_km: 7.13
      field_mv_m: 150
      time: '13:44'
    - distance_km: 7.9
      field_mv_m: 112
      time: '13:40'
    - distance_km: 8.3
      field_mv_m: 90
      time: '12:16'
    - distance_km: 8.92
      field_mv_m: 103
      time: '12:13'
    - distance_km: 9.76
      field_mv_m: 80
      time: '12:00'
    - distance_km: 11
      field_mv_m: 76
      time: 09:39
    - distance_km: 11.9
      field_mv_m: 45
      time: '10:22'
    - distance_km: 13.13
      field_mv_m: 55
      time: '10:18'
    - distance_km: 13.9
      field_mv_m: 34
      time: '10:16'
    - distance_km: 14.95
      field_mv_m: 36
      time: '10:01'
    - distance_km: 17.44
      field_mv_m: 31.5
      time: '10:05'
    - distance_km: 18.12
      field_mv_m: 36
      time: '10:10'
  - name: 263°
    azimuth_deg: 263
    field_mv_m: 490
  - name: 330°
    azimuth_deg: 330
    field_mv_m: 29
  pattern:
  - azimuth_deg: 0
    field_mv_m: 120
  - azimuth_deg: 10
    field_mv_m: 110
  - azimuth_deg: 20
    field_mv_m: 78
  - azimuth_deg: 30
    field_mv_m: 40
  - azimuth_deg: 40
    field_mv_m: 28
  - azimuth_deg: 50
    field_mv_m: 52
  - azimuth_deg: 60
    field_mv_m: 94
  - azimuth_deg: 70
    field_mv_m: 152
  - azimuth_deg: 80
    field_mv_m: 227
  - azimuth_deg: 90
    field_mv_m: 300
  - azimuth_deg: 100
    field_mv_m: 388
  - azimuth_deg: 110
    field_mv_m: 469
  - azimuth_deg: 120
    field_mv_m: 538
  - azimuth_deg: 130
    field_mv_m: 582
  - azimuth_deg: 140
    field_mv_m: 615
  - azimuth_deg: 150
    field_mv_m: 639
  - azimuth_deg: 160
    field_mv_m: 643
  - azimuth_deg: 170
    field_mv_m: 648
  - azimuth_deg: 180
    field_mv_m: 660
  - azimuth_deg: 190
    field_mv_m: 660
  - azimuth_deg: 200
    field_mv_m: 657
  - azimuth_deg: 210
    field_mv_m: 655
  - azimuth_deg: 220
    field_mv_m: 655
  - azimuth_deg: 230
    field_mv_m: 639
  - azimuth_deg: 240
    field_mv_m: 610
  - azimuth_deg: 250
    field_mv_m: 566
  - azimuth_deg: 260
    field_mv_m: 510
  - azimuth_deg: 270
    field_mv_m: 436
  - azimuth_deg: 280
    field_mv_m: 353
  - azimuth_deg: 290
    field_mv_m: 248
  - azimuth_deg: 300
    field_mv_m: 135
  - azimuth_deg: 310
    field_mv_m: 57
  - azimuth_deg: 320
    field_mv_m: 30
  - azimuth_deg: 330
    field_mv_m: 30
  - azimuth_deg: 340
    field_mv_m: 68
  - azimuth_deg: 350
    field_mv_m: 109
  log:
  - time: 08:00
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: 08:00
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: 08:30
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: 08:30
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: 09:00
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: 09:00
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: 09:30
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: 09:30
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '10:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '10:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '10:30'
    tower: 1
    current_a: 9.8
    phase_deg: 1
  - time: '10:30'
    tower: 2
    current_a: 9.8
    phase_deg: 106
  - time: '11:00'
    tower: 1
    current_a: 9.7
    phase_deg: 1
  - time: '11:00'
    tower: 2
    current_a: 9.8
    phase_deg: 106
  - time: '11:30'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '11:30'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '12:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '12:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '12:30'
    tower: 1
    current_a: 9.7
    phase_deg: 1
  - time: '12:30'
    tower: 2
    current_a: 9.8
    phase_deg: 104
  - time: '13:00'
    tower: 1
    current_a: 9.7
    phase_deg: 0
  - time: '13:00'
    tower: 2
    current_a: 9.8
    phase_deg: 105
  - time: '13:30'
    tower: 1
    current_a: 9.9
    phase_deg: 1
  - time: '13:30'
    tower: 2
    current_a: 9.9
    phase_deg: 106
  - time: '14:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '14:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '14:30'
    tower: 1
    current_a: 9.9
    phase_deg: 1
  - time: '14:30'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '15:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '15:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '15:30'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '15:30'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '16:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '16:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '16:30'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '16:30'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '17:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '17:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '17:30'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '17:30'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  - time: '18:00'
    tower: 1
    current_a: 9.9
    phase_deg: 0
  - time: '18:00'
    tower: 2
    current_a: 9.9
    phase_deg: 105
  emissions:
  - point: A
    emission_khz: 1360
    field_mv_m: 0.06
    carrier_mv_m: 970
  - point: A
    emission_khz: 2040
    field_mv_m: 0.033
    carrier_mv_m: 970
  - point: A
    emission_khz: 2720
    field_mv_m: 0
    carrier_mv_m: 970
  - point: B
    emission_khz: 1360
    field_mv_m: 0.063
    carrier_mv_m: 1000
  - point: B
    emission_khz: 2040
    field_mv_m: 0.023
    carrier_mv_m: 1000
  - point: B
    emission_khz: 2720
    field_mv_m: 0
    carrier_mv_m: 1000
  - point: C
    emission_khz: 1360
    field_mv_m: 0.065
    carrier_mv_m: 1000
  - point: C
    emission_khz: 2040
    field_mv_m: 0.026
    carrier_mv_m: 1000
  - point: C
    emission_khz: 2720
    field_mv_m: 0
    carrier_mv_m: 1000
  - point: D
    emission_khz: 1360
    field_mv_m: 0.063
    carrier_mv_m: 980
  - point: D
    emission_khz: 2040
    field_mv_m: 0.027
    carrier_mv_m: 980
  - point: D
    emission_khz: 2720
    field_mv_m: 0
    carrier_mv_m: 980
- call_sign: XETAA
  frequency_khz: 920
  class: B
  latitude: 25 32 38 N
  longitude: 103 25 08 W
  utc_offset_h: -6
  authorised_power_kw: 1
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
