import { Action, actions, Flag, parse, validate } from 'argloom';

class Greeting {
  @Flag({ short: 'f', help: 'Enable my flag' })
  static myFlag = false;

  @Action('my-flag')
  static announce() {
    console.log('My flag is on');
  }
}

if (parse() && validate()) {
  await actions();
  console.log(`myFlag = ${Greeting.myFlag}`);
}
