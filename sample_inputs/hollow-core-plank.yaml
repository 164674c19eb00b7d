# A floor plank to EN 1992, with the end slip measured after sawing.
name: HC-200
units: SI
code: en-1992-2004
kind: slab
release: gradual
length: 7.2 m
supports: [50 mm, 7.15 m]
bearing: 80 mm

section:
  shape: hollow-core
  width: 1200
  height: 200
  cores: 6
  core_diameter: 150

concrete:
  fci: 30
  fc: C45/55

strands:
  - name: bottom
    count: 7
    size: 9.3 mm
    fpu: 1860
    ep: 195 GPa
    y: 35
    fpj: 1300
    losses: en-1992
    slip: [1.2 mm, 1.6 mm]

loads:
  dead: 1.5 kN/m2
  live: 2 kN/m2
