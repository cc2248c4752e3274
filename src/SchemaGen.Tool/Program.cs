using SchemaGen.Tool;
using SchemaGen.Tool.Output;

return CommandLine.Run(args, Terminal.OfProcess());
