package org.chancepack.formats.internal.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.chancepack.formats.internal.table.sheet.Ration;

/** The bytes of one part of a workbook, held to the size and the checksum that the archive states for it. */
final class PartStream extends CheckedInputStream {
    final Ration ration = new Ration();

    private final long checksum;
    private long left;

    PartStream(InputStream in, long size, long checksum) {
        super(in, new CRC32());
        this.checksum = checksum;
        left = size;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = ration.spend(super.read(target, offset, length));
        left -= Math.max(0, count);
        boolean wrong = count < 0 ? left != 0 || getChecksum().getValue() != checksum : left < 0;
        if (wrong) throw new ZipException("wrong size or checksum");
        return count;
    }
}
