<?xml version="1.0" encoding="utf-8"?>
<stations xmlns="x-schema:../network.xdr">
  <station code="MLJ" name="Marlow Junction"/>
  <station code="KPT" name="Kingsport"/>
</stations>
