<xml xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882'
	xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882'
	xmlns:rs='urn:schemas-microsoft-com:rowset'
	xmlns:z='#RowsetSchema'>
<s:Schema id='RowsetSchema'>
	<s:ElementType name='row' content='eltOnly' rs:updatable='true'>
		<s:AttributeType name='Invoice' rs:number='1'>
			<s:datatype dt:type='int' dt:maxLength='4' rs:precision='10' rs:fixedlength='true' rs:maybenull='false'/>
		</s:AttributeType>
		<s:AttributeType name='Plant' rs:number='2'>
			<s:datatype dt:type='string' dt:maxLength='24' rs:maybenull='false'/>
		</s:AttributeType>
		<s:AttributeType name='Quantity' rs:number='3'>
			<s:datatype dt:type='i2' dt:maxLength='2' rs:precision='5' rs:fixedlength='true' rs:maybenull='false'/>
		</s:AttributeType>
		<s:AttributeType name='c3' rs:name='Unit Price' rs:number='4'>
			<s:datatype dt:type='number' rs:dbtype='currency' dt:maxLength='8' rs:precision='19' rs:maybenull='false'/>
		</s:AttributeType>
		<s:AttributeType name='Shipped' rs:number='5' rs:nullable='true'>
			<s:datatype dt:type='dateTime' rs:dbtype='timestamp' dt:maxLength='16' rs:fixedlength='true'/>
		</s:AttributeType>
		<s:extends type='rs:rowbase'/>
	</s:ElementType>
</s:Schema>
<rs:data>
	<z:row Invoice='7001' Plant='Quince' Quantity='3' c3='24.5' Shipped='2002-03-04T00:00:00'/>
	<z:row Invoice='7002' Plant='Medlar' Quantity='1' c3='31' Shipped='2002-03-04T00:00:00'/>
	<z:row Invoice='7003' Plant='Blackthorn whip' Quantity='120' c3='0.85' Shipped='2002-03-11T00:00:00'/>
	<z:row Invoice='7004' Plant='Mulberry' Quantity='2' c3='42.25'/>
	<rs:insert>
		<z:row Invoice='7005' Plant='Damson' Quantity='4' c3='19.75'/>
	</rs:insert>
</rs:data>
</xml>
