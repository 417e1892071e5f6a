- name: A
  latitude: 20 00 00 N
  longitude: 100 00 00 W
  frequency_mhz: 98.1
  erp_kw: 10
  minimum_field_dbuv_m: 54
  defaults_apply: true
  radials:
  - azimuth_deg: 0
    effective_height_m: 150
  - azimuth_deg: 45
    effective_height_m: 150
  - azimuth_deg: 90
    effective_height_m: 200
  - azimuth_deg: 135
    effective_height_m: 300
  - azimuth_deg: 180
    effective_height_m: 150
  - azimuth_deg: 225
    effective_height_m: 75
  - azimuth_deg: 270
    effective_height_m: 75
  - azimuth_deg: 315
    effective_height_m: 150
  interferers:
  - name: B
    latitude: 20 30 00 N
    longitude: 97 30 00 W
    frequency_mhz: 98.1
    erp_kw: 10
    effective_height_m: 300
    protection_ratio_db: 37
  - name: C
    latitude: 21 12 00 N
    longitude: 100 00 00 W
    frequency_mhz: 98.3
    erp_kw: 1
    effective_height_m: 150
    protection_ratio_db: 7
    time_percent: 10
  - name: D
    latitude: 20 06 00 N
    longitude: 100 00 00 W
    frequency_mhz: 98.5
    erp_kw: 0.1
    effective_height_m: 50
    protection_ratio_db: -20
- name: Monte Alto
  latitude: 42 00 00 N
  longitude: 13 30 00 E
  frequency_mhz: 650
  erp_kw: 50
  minimum_field_dbuv_m: 53
  locations_percent: 95
  system: digital
  receiver_height_m: 6
  surroundings: suburban
  delta_n: 45
  antenna_asl_m: 900
  radials:
  - azimuth_deg: 0
    terrain:
    - distance_km: 0
      height_m: 820
    - distance_km: 3
      height_m: 640
    - distance_km: 15
      height_m: 560
    - distance_km: 30
      height_m: 680
    - distance_km: 50
      height_m: 500
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 45
    effective_height_m: 220
    delta_h_m: 100
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 90
    effective_height_m: 260
    delta_h_m: 80
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 135
    effective_height_m: 340
    delta_h_m: 50
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 180
    effective_height_m: 420
    delta_h_m: 30
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 225
    effective_height_m: 380
    clearance_deg: -1
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 270
    effective_height_m: 300
    delta_h_m: 80
    sections:
    - zone: land
      length_km: 100
  - azimuth_deg: 315
    effective_height_m: 240
    delta_h_m: 150
    sections:
    - zone: land
      length_km: 100
  interferers:
  - name: Colle Nord
    latitude: 43 40 00 N
    longitude: 11 50 00 E
    frequency_mhz: 650
    erp_kw: 5
    effective_height_m: 200
    protection_ratio_db: 20
    time_percent: 1
    discrimination_db: 3
    delta_h_m: 100
    sea_share: 0
