<?xml version="1.0" encoding="utf-8"?>
<ledger xmlns="x-schema:ledger.xdr">
  <transaction on="2001-05-14" side="buy">
    <ticker>KELP</ticker>
    <shares>400</shares>
    <price>12.40625</price>
    <fee>9.95</fee>
  </transaction>
  <transaction on="2001-06-01" side="buy">
    <ticker>TARN</ticker>
    <shares>1500</shares>
    <price>0.875</price>
  </transaction>
  <transaction on="2001-09-28" side="sell">
    <ticker>KELP</ticker>
    <shares>250</shares>
    <price>15.03125</price>
    <fee>9.95</fee>
  </transaction>
</ledger>
