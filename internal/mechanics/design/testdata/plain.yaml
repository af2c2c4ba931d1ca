extends: 20t
design:
