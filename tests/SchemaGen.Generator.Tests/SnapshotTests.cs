using System.Runtime.CompilerServices;

namespace SchemaGen.Generator.Tests;

/// <summary>The generated code as it stands in Snapshots/, compiled and run.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Classes_enums_and_references() => RunAndVerify(
        """
        var team = App.TestSchema.Team.Parse("<team><player id='a' role='goal-keeper'><born>2001-02-03</born></player><player id='b' covers='a'/></team>");
        return $"{team.Count} {team[0].Role} {team[0].Born:O} {team[1].Covers[0].Id} {team[0].CoveredBy[0].Id}";
        """,
        "2 GoalKeeper 2001-02-03 a b",
        Listed.Schema("""
            <ElementType name="born" dt:type="date"/>
            <!-- Someone on the team sheet. -->
            <ElementType name="player" content="eltOnly">
              <AttributeType name="id" dt:type="id" required="yes"/>
              <AttributeType name="role" dt:type="enumeration" dt:values="field goal-keeper" default="field"/>
              <AttributeType name="covers" dt:type="idrefs" sg:inverse="CoveredBy"><description>Whom they replace.</description></AttributeType>
              <attribute type="id"/><attribute type="role"/><attribute type="covers"/>
              <element type="born" minOccurs="0"/>
            </ElementType>
            <ElementType name="team" content="eltOnly"><element type="player" maxOccurs="*"/></ElementType>
            """));

    [Fact]
    public Task Choices_text_and_another_schema() => RunAndVerify(
        """
        var payment = new App.TestSchema.Payment { Cash = true, Amount = new() { Value = 9.5m, Currency = "EUR" } };
        payment.Card = "4111";
        return $"{payment.Cash is null} {payment.Amount.Value * 2 == 19} {payment.Validate().Count}";
        """,
        "True True 0",
        Listed.Schema(
            """
            <ElementType name="cash" dt:type="boolean"/><ElementType name="card" dt:type="string" dt:maxLength="19"/>
            <ElementType name="payment" content="eltOnly" model="closed">
              <element type="m:amount"/><group order="one"><element type="cash"/><element type="card"/></group>
            </ElementType>
            """,
            rootAttributes: "xmlns:m='x-schema:Money.xdr'"),
        Listed.Schema(
            """<AttributeType name="currency"/><ElementType name="amount" dt:type="number"><attribute type="currency"/></ElementType>""",
            "/app/Money.xdr"));

    [Fact]
    public Task A_recordset() => RunAndVerify(
        "return new App.BinsSchema.Rowset { Rows = { new() { BinNumber = 7 } } }.ToDataTable().Rows[0][\"Bin Number\"];",
        "7",
        new Listed("/app/Bins.xml", """
            <xml xmlns:s="uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882" xmlns:dt="uuid:C2F41010-65B3-11d1-A29F-00AA00C14882" xmlns:rs="urn:schemas-microsoft-com:rowset">
            <s:Schema id="RowsetSchema">
              <s:ElementType name="row" content="eltOnly">
                <s:AttributeType name="c0" rs:name="Bin Number"><s:datatype dt:type="int" dt:maxLength="4"/></s:AttributeType>
              </s:ElementType>
            </s:Schema>
            <rs:data/>
            </xml>
            """));

    [Fact]
    public Task A_set_file() => RunAndVerify(
        "return new App.TestSchema.Stop { NextTarget = new() { Code = \"B\" } }.Next;",
        "B",
        Listed.Schema("""
            <AttributeType name="code"/><AttributeType name="next"/><ElementType name="link" content="textOnly"/>
            <ElementType name="stop" content="eltOnly">
              <attribute type="code"/><attribute type="next"/><element type="link" minOccurs="0" maxOccurs="*"/>
            </ElementType>
            """),
        new Listed("/app/lines.set.xml", """
            <set xmlns="urn:schemagen" class="Network" none="END">
              <key of="stop" is="@code"/>
              <key of="pier" is="@code"/>
              <reference from="stop/@next" to="stop"/>
              <reference from="stop/link" to="stop pier"/>
            </set>
            """));

    private static Task RunAndVerify(string statements, string expected, params Listed[] files)
    {
        Assert.Equal(expected, Build.Run(statements, files));
        return Verify(Build.Of(files).Driver).UseDirectory("Snapshots").DisableDiff();
    }
}
