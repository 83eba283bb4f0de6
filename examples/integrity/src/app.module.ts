import { Module } from '@nestjs/common';
import { Hasher } from './hasher.service.js';
import { Ledger } from './ledger.service.js';
import { ListCommand } from './list.command.js';
import { RecordCommand } from './record.command.js';
import { VerifyCommand } from './verify.command.js';

@Module({ providers: [Hasher, Ledger, ListCommand, RecordCommand, VerifyCommand] })
export class AppModule {}
