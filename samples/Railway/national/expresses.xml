<?xml version="1.0" encoding="utf-8"?>
<trains xmlns="x-schema:../timetable.xdr">
  <train number="X9">
    <call at="MLJ" time="08:50:00"/>
    <call at="KPT" time="09:55:00"/>
  </train>
</trains>
