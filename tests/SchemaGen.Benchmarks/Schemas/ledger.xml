<xml xmlns:s="uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882" xmlns:dt="uuid:C2F41010-65B3-11d1-A29F-00AA00C14882" xmlns:rs="urn:schemas-microsoft-com:rowset" xmlns:z="#RowsetSchema">
<s:Schema id="RowsetSchema">
  <s:ElementType name="row" content="eltOnly">
    <s:AttributeType name="Entry" rs:number="1"><s:datatype dt:type="int" dt:maxLength="4"/></s:AttributeType>
    <s:AttributeType name="Memo" rs:number="2" rs:nullable="true"><s:datatype dt:type="string" dt:maxLength="80"/></s:AttributeType>
    <s:AttributeType name="Amount" rs:number="3"><s:datatype dt:type="number" rs:dbtype="currency" dt:maxLength="8"/></s:AttributeType>
    <s:extends type="rs:rowbase"/>
  </s:ElementType>
</s:Schema>
<rs:data>
</rs:data>
</xml>
