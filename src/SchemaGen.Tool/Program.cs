using SchemaGen.Tool;
using SchemaGen.Tool.Output;
using SchemaGen.Tool.Validation;

if (args is ["validate", ..])
    Rehearsal.Start();
return CommandLine.Run(args, Terminal.OfProcess());
