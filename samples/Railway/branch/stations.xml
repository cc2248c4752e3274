<?xml version="1.0" encoding="utf-8"?>
<stations xmlns="x-schema:../network.xdr">
  <station code="ALD" name="Alder Ford"/>
  <station code="TRN" name="Tarn Head"/>
</stations>
