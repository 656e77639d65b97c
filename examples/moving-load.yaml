# A lorry on a two-span bridge. Run: strucmech analyze moving-load.yaml --influence k --influence B:fy
beam: {A: 0, B: 12, C: 21}
supports: {A: pin, B: roller, C: roller}
loads: [{qy: -10}]
sections: {k: 5}
train: {loads: [60, 95, 95], gaps: [4, 1.5]}
