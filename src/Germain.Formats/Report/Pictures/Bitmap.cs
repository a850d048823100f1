using System.Buffers.Binary;
using System.IO.Compression;

namespace Germain.Formats.Report;

/// <summary>
/// Pixels, packed as PNG has them (ISO/IEC 15948). Each is an index into a palette, of which the first is transparent, or
/// without a palette its red, green and blue.
/// </summary>
internal sealed class Bitmap
{
    /// <summary>Its pixels to one of a picture, so that it stays sharp in print.</summary>
    public const double Density = 2.5;

    private const double PicturePixelsPerMetre = 96 / 0.0254;

    private readonly byte[] packed;
    private readonly byte[]? palette;

    public Bitmap(int width, int height, ReadOnlySpan<byte> pixels, byte[]? palette = null)
    {
        (Width, Height, this.palette) = (width, height, palette);
        using var stream = new MemoryStream();
        var level = palette is null ? 6 : 2;
        using (var deflater = new ZLibStream(stream, new ZLibCompressionOptions { CompressionLevel = level }, leaveOpen: true))
        {
            // Each row starts with its filter type, here none.
            var row = new byte[1 + (palette is null ? 3 * width : width)];
            for (var y = 0; y < height; y++)
            {
                pixels.Slice(y * (row.Length - 1), row.Length - 1).CopyTo(row.AsSpan(1));
                deflater.Write(row);
            }
        }

        packed = stream.ToArray();
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>
    /// Copies the pixels of a palette that are not transparent onto rows of red, green and blue as wide as its own.
    /// </summary>
    public void CopyTo(Span<byte> colours)
    {
        using var inflater = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        var row = new byte[1 + Width];
        for (var y = 0; y < Height; y++)
        {
            inflater.ReadExactly(row);
            for (var x = 0; x < Width; x++)
            {
                if (row[1 + x] > 0)
                    palette.AsSpan(3 * row[1 + x], 3).CopyTo(colours[(3 * (y * Width + x))..]);
            }
        }
    }

    public byte[] ToPng()
    {
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, 8, (byte)(palette is null ? 2 : 3), 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], Height);
        Span<byte> resolution = [0, 0, 0, 0, 0, 0, 0, 0, 1];
        BinaryPrimitives.WriteInt32BigEndian(resolution, (int)Math.Round(Density * PicturePixelsPerMetre));
        resolution[..4].CopyTo(resolution[4..]);

        using var file = new MemoryStream();
        file.Write([0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A]);
        WriteChunk(file, "IHDR"u8, header);
        WriteChunk(file, "pHYs"u8, resolution);
        if (palette is not null)
        {
            WriteChunk(file, "PLTE"u8, palette);
            WriteChunk(file, "tRNS"u8, [0]);
        }

        WriteChunk(file, "IDAT"u8, packed);
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> word = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(word, data.Length);
        file.Write(word);
        file.Write(type);
        file.Write(data);
        var checksum = new System.IO.Hashing.Crc32();
        checksum.Append(type);
        checksum.Append(data);
        BinaryPrimitives.WriteUInt32BigEndian(word, checksum.GetCurrentHashAsUInt32());
        file.Write(word);
    }
}
