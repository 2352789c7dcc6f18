issuer:
  name: Fictional Market Surveillance Office
  address: 2 Example Square, Sampletown
place: Sampletown
signatory: {role: Inspector}
