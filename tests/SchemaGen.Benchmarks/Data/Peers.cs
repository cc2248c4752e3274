using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace SchemaGen.Benchmarks;

/// <summary>The framework's own ways of reading the same documents.</summary>
internal static class Peers
{
    /// <summary>The floor: XmlReader, taking every value and keeping none.</summary>
    public static long ReadEveryValue(byte[] document)
    {
        long length = 0;
        using var reader = XmlReader.Create(document.Open());
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Text)
                length += reader.Value.Length;
            while (reader.MoveToNextAttribute())
                length += reader.Value.Length;
        }

        return length;
    }

    public static XmlDocument LoadXmlDocument(byte[] document)
    {
        var loaded = new XmlDocument();
        loaded.Load(document.Open());
        return loaded;
    }

#pragma warning disable CS0618 // The obsolete reader is the only XDR validator that .NET has.
    public static Func<byte[], XmlDocument> Validating(string namespaceUri, string schemaFile)
    {
        using var schema = XmlReader.Create(Documents.SchemaPath(schemaFile));
        var schemas = new XmlSchemaCollection { { namespaceUri, schema } };
        return document =>
        {
            using var reader = new XmlValidatingReader(new XmlTextReader(document.Open()))
            {
                ValidationType = ValidationType.XDR,
                XmlResolver = XmlResolver.FileSystemResolver,
            };
            reader.Schemas.Add(schemas);
            var loaded = new XmlDocument();
            loaded.Load(reader);
            return loaded;
        };
    }
#pragma warning restore CS0618
}

[XmlRoot("schedule", Namespace = Documents.ScheduleNamespace)]
public class SerializedSchedule
{
    [XmlArray("classes"), XmlArrayItem("class")] public List<SerializedClass> Classes;
    [XmlArray("teachers"), XmlArrayItem("teacher")] public List<SerializedPerson> Teachers;
    [XmlArray("students"), XmlArrayItem("student")] public List<SerializedStudent> Students;
}

public class SerializedPerson
{
    [XmlAttribute("id")] public string Id;
    [XmlAttribute("name")] public string Name;
}

public class SerializedClass : SerializedPerson
{
    [XmlAttribute("units")] public string Units;
    [XmlAttribute("taughtBy")] public string TaughtBy;
    [XmlAttribute("attendedBy")] public string AttendedBy;
}

public class SerializedStudent : SerializedPerson
{
    [XmlAttribute("year")] public Campus.Year Year;
    [XmlAttribute("status")] public string Status;
    [XmlElement("credits")] public int Credits;
    [XmlElement("enrolled", DataType = "date")] public DateTime Enrolled;
}
