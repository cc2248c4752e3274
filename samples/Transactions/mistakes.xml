<?xml version="1.0" encoding="utf-8"?>
<!-- Pass this file to the sample: two mistakes break the currency rule, and one breaks the schema. -->
<ledger xmlns="x-schema:ledger.xdr">
  <transaction on="2001-10-02" side="hold">
    <ticker>TARN</ticker>
    <shares>90</shares>
    <price>0.9140625</price>
    <fee>1e-7</fee>
  </transaction>
</ledger>
