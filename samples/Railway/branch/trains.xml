<?xml version="1.0" encoding="utf-8"?>
<trains xmlns="x-schema:../timetable.xdr">
  <train number="V1">
    <call at="MLJ" time="07:10:00"/>
    <call at="ALD" time="07:24:00"/>
    <call at="TRN" time="07:41:00"/>
    <meets>V2</meets>
  </train>
  <train number="V2">
    <call at="TRN" time="08:05:00"/>
    <call at="ALD" time="08:22:00"/>
    <call at="MLJ" time="08:36:00"/>
    <meets>X9</meets>
  </train>
</trains>
