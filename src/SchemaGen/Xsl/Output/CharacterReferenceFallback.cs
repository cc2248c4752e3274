using System.Text;

namespace SchemaGen.Xsl;

/// <summary>Writes a character that an encoding lacks as a character reference.</summary>
internal sealed class CharacterReferenceFallback : EncoderFallback
{
    public override int MaxCharCount => "&#1114111;".Length;

    public override EncoderFallbackBuffer CreateFallbackBuffer() => new ReferenceBuffer();

    private sealed class ReferenceBuffer : EncoderFallbackBuffer
    {
        private string _reference = "";
        private int _next;

        public override int Remaining => _reference.Length - _next;

        public override bool Fallback(char charUnknown, int index) =>
            Start(char.IsSurrogate(charUnknown) ? '\uFFFD' : charUnknown);

        public override bool Fallback(char charUnknownHigh, char charUnknownLow, int index) =>
            Start(char.ConvertToUtf32(charUnknownHigh, charUnknownLow));

        public override char GetNextChar() => Remaining > 0 ? _reference[_next++] : '\0';

        public override bool MovePrevious() => _next > 0 && --_next >= 0;

        private bool Start(int codePoint)
        {
            _reference = $"&#{codePoint};";
            _next = 0;
            return true;
        }
    }
}
