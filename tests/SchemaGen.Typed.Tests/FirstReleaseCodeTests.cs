using SchemaGen.CodeGen;

namespace SchemaGen.Typed.Tests;

/// <summary>An assembly that was compiled against the first release binds every property in a field.</summary>
public class FirstReleaseCodeTests
{
    private enum Size
    {
        Small,
        Large,
    }

    [Fact]
    public void A_class_as_the_first_release_wrote_it_reads_and_edits()
    {
        var box = Box.Parse("<box size='large'><weight>3</weight><box size='small'><weight>1</weight></box></box>");
        Assert.Equal((Size.Large, 3, null, 1), (box.Size, box.Weight, box.Count, box.Inner.Weight));

        box.Size = Size.Small;
        box.Weight = 4;
        box.Count = 2;
        box.Inner = null;

        Assert.Equal("<box size='small' count='2'><weight>4</weight></box>", box.Saved());
    }

    private sealed class Box : XdrElement<Box>, IGeneratedElement<Box>
    {
        private static readonly SchemaBinding s_schema = new(
            "box.xdr",
            "",
            """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
              <AttributeType name="size" dt:type="enumeration" dt:values="small large" required="yes"/>
              <AttributeType name="count" dt:type="int"/>
              <ElementType name="weight" dt:type="int"/>
              <ElementType name="box" content="eltOnly">
                <attribute type="size"/><attribute type="count"/><element type="weight"/><element type="box" minOccurs="0"/>
              </ElementType>
            </Schema>
            """u8,
            name => name == "box" ? SchemaBinding.Of<Box>() : null);

        private static readonly ElementBinding<Box> s_binding = s_schema.Element<Box>("box", node => new(node));
        private static readonly XdrMember<Size> s_size = s_binding.Attribute("size").AsEnum<Size>().Required();
        private static readonly XdrMember<int?> s_count = s_binding.Attribute("count").As<int>().Optional();
        private static readonly XdrMember<int> s_weight = s_binding.Child("weight").As<int>().Required();
        private static readonly XdrMember<Box> s_inner = s_binding.Child("box").AsElement<Box>().Optional();

        private Box(DomElement node)
            : base(s_binding, node)
        {
        }

        static ElementBinding<Box> IGeneratedElement<Box>.Binding => s_binding;

        public Size Size { get => s_size.Get(this); set => s_size.Set(this, value); }

        public int? Count { get => s_count.Get(this); set => s_count.Set(this, value); }

        public int Weight { get => s_weight.Get(this); set => s_weight.Set(this, value); }

        public Box Inner { get => s_inner.Get(this); set => s_inner.Set(this, value); }
    }
}
